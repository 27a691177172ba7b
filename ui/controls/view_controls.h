#pragma once

#include <QTabBar>
#include <QToolButton>

// Controls whose state is an entry of the document's view, so that it is saved with an experiment
// and a lesson can set it.

namespace nms {

class Document;

/// Tabs whose choice is stored by name. The first is chosen if the entry names none.
class ViewTabs : public QTabBar {
public:
    struct Tab {
        QString name;
        QString label;
    };

    ViewTabs(Document& document, const QString& key, const QList<Tab>& tabs);
};

/// Sets the entry "enlarged" to the name of its view, which then fills the workspace, and back.
class EnlargeButton : public QToolButton {
public:
    EnlargeButton(Document& document, const QString& viewName);
};

/// Keeps a checkable button and a boolean entry alike.
void bindToViewEntry(QAbstractButton& button, Document& document, const QString& key,
                     bool byDefault = false);

} // namespace nms
