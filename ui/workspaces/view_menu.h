#pragma once

#include <QMenu>

namespace nms {

class Document;

/// The workspaces, the enlarged view, the editor and the colours.
class ViewMenu : public QMenu {
public:
    ViewMenu(Document& document, QWidget* parent);

private:
    void addEnlarging(Document& document);
    void addColourSchemes();
};

} // namespace nms
