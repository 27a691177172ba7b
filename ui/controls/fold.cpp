#include "ui/controls/fold.h"

#include "ui/theme/icons.h"
#include "ui/theme/theme.h"

#include <QAbstractButton>
#include <QStyleOption>
#include <QStylePainter>
#include <QVBoxLayout>

namespace nms {
namespace {

class FoldButton : public QAbstractButton {
public:
    QSize sizeHint() const override
    {
        return fontMetrics().size(0, text()) + QSize(fontMetrics().height() + 6, 6);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QStylePainter painter(this);
        const int side = fontMetrics().height();
        nms::icon(isChecked() ? Glyph::Unfolded : Glyph::Folded)
            .paint(&painter, QRect(-3, (height() - side) / 2, side, side));
        painter.setPen(theme().ink);
        painter.drawText(rect().adjusted(side, 0, 0, 0), Qt::AlignVCenter, text());
        painter.setPen(theme().muted);
        painter.drawText(rect(), Qt::AlignVCenter | Qt::AlignRight, accessibleDescription());
        if (hasFocus()) {
            QStyleOptionFocusRect option;
            option.initFrom(this);
            painter.drawPrimitive(QStyle::PE_FrameFocusRect, option);
        }
    }
};

} // namespace

Fold::Fold(const QString& title, QWidget* content) : m_button(new FoldButton), m_content(content)
{
    m_button->setText(title);
    m_button->setCheckable(true);
    m_button->setFocusPolicy(Qt::TabFocus); // after a click, Space is still for the playback
    m_button->setCursor(Qt::PointingHandCursor);
    m_button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(m_button);
    layout->addWidget(content);
    content->hide();
    connect(m_button, &QAbstractButton::toggled, content, &QWidget::setVisible);
}

void Fold::setNote(const QString& note)
{
    if (note == m_button->accessibleDescription())
        return;
    m_button->setAccessibleDescription(note);
    m_button->update();
}

} // namespace nms
