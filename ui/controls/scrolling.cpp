#include "ui/controls/scrolling.h"

#include <QScrollArea>
#include <QStyle>

namespace nms {
namespace {

class UprightScrollArea : public QScrollArea {
public:
    QSize minimumSizeHint() const override
    {
        const int bar = style()->pixelMetric(QStyle::PM_ScrollBarExtent);
        return {widget()->minimumSizeHint().width() + bar, 0};
    }
};

} // namespace

QScrollArea* scrolling(QWidget* content)
{
    auto* area = new UprightScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setWidgetResizable(true);
    area->setWidget(content);
    return area;
}

} // namespace nms
