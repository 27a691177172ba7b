#pragma once

#include <QSplitter>

namespace nms {

class Document;

/// Two panes. The second has a share of the whole, which is kept in a view entry once the user
/// has dragged the handle.
class RememberedSplitter : public QSplitter {
public:
    struct Layout {
        Qt::Orientation orientation = Qt::Horizontal;
        QString viewEntry;
        double usualShare = 0.5;
    };

    RememberedSplitter(Document& document, const Layout& layout, QWidget* first, QWidget* second);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void applyShare();

    double m_share = 0.5;
};

} // namespace nms
