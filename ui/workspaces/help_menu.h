#pragma once

#include <QMenu>

namespace nms {

/// The pages of resources/help, and About.
class HelpMenu : public QMenu {
public:
    explicit HelpMenu(QWidget* parent);

private:
    void showPage(const QString& title, const QString& fileName);
};

} // namespace nms
