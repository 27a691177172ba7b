#include "ui/workspaces/view_menu.h"

#include "ui/experiment/document.h"
#include "ui/theme/appearance.h"
#include "ui/workspaces/workspace_names.h"

#include <QActionGroup>

namespace nms {

ViewMenu::ViewMenu(Document& document, QWidget* parent) : QMenu("&View", parent)
{
    for (int number = 1; const WorkspaceName& workspace : workspaceNames) {
        addAction(QString("&") + workspace.label, QString("Ctrl+%1").arg(number++), this,
                  [&document, workspace] { document.setViewEntry("workspace", workspace.name); });
    }
    addSeparator();

    QAction* editor =
        addAction("Problem E&ditor", Qt::CTRL | Qt::Key_E, this, [&document](bool isOn) {
            if (isOn && document.view().value("workspace") == "benchmark")
                document.setViewEntry("workspace", "explore");
            document.setViewEntry("editor", isOn);
        });
    editor->setCheckable(true);
    document.followViewEntry(
        "editor", editor, [editor](const QJsonValue& isOn) { editor->setChecked(isOn.toBool()); });
    addEnlarging(document);
    addColourSchemes();
    addSeparator();
}

void ViewMenu::addEnlarging(Document& document)
{
    QMenu* menu = addMenu("E&nlarge");
    constexpr std::array<std::pair<const char*, const char*>, 4> views{
        {{"convergence", "&Convergence"},
         {"landscape", "&Landscape"},
         {"inspector", "&Inspector"},
         {"details", "&Tables"}}};
    for (int number = 1; const auto& view : views) {
        const QString name = view.first;
        QAction* action = menu->addAction(
            view.second, QString("Alt+%1").arg(number++), this, [&document, name](bool isOn) {
                document.setViewEntry("workspace", "explore");
                document.setViewEntry("enlarged", isOn ? QJsonValue(name) : QJsonValue::Undefined);
            });
        action->setCheckable(true);
        document.followViewEntry("enlarged", action, [action, name](const QJsonValue& enlarged) {
            action->setChecked(enlarged == name);
        });
    }
}

void ViewMenu::addColourSchemes()
{
    QMenu* menu = addMenu("&Colours");
    auto* group = new QActionGroup(menu);
    const auto add = [&](const QString& label, ColourScheme scheme) {
        QAction* action = group->addAction(menu->addAction(label, this, [scheme] {
            saveColourScheme(scheme);
            applyColourScheme(scheme);
        }));
        action->setCheckable(true);
        action->setChecked(scheme == savedColourScheme());
    };
    add("As the &System", ColourScheme::System);
    add("&Light", ColourScheme::Light);
    add("&Dark", ColourScheme::Dark);
}

} // namespace nms
