#include "ui/workspaces/remembered_splitter.h"

#include "ui/experiment/document.h"

namespace nms {

RememberedSplitter::RememberedSplitter(Document& document, const Layout& layout, QWidget* first,
                                       QWidget* second)
    : QSplitter(layout.orientation)
{
    addWidget(first);
    addWidget(second);
    setChildrenCollapsible(false);
    document.followViewEntry(layout.viewEntry, this, [this, layout](const QJsonValue& share) {
        m_share = std::clamp(share.toDouble(layout.usualShare), 0.05, 0.95);
        applyShare();
    });
    connect(this, &QSplitter::splitterMoved, &document, [this, &document, layout] {
        const QList<int> parts = sizes();
        document.setViewEntry(layout.viewEntry, 1.0 * parts[1] / (parts[0] + parts[1]));
    });
}

void RememberedSplitter::resizeEvent(QResizeEvent* event)
{
    QSplitter::resizeEvent(event);
    applyShare();
}

void RememberedSplitter::applyShare()
{
    const int whole = (orientation() == Qt::Horizontal ? width() : height()) - handleWidth();
    const int second = qRound(m_share * whole);
    setSizes({whole - second, second});
}

} // namespace nms
