#include "ui/controls/view_controls.h"

#include "ui/experiment/document.h"
#include "ui/theme/icons.h"

namespace nms {

ViewTabs::ViewTabs(Document& document, const QString& key, const QList<Tab>& tabs)
{
    setObjectName(key);
    setAccessibleName(key);
    setDrawBase(false);
    setExpanding(false);
    setUsesScrollButtons(false);
    QStringList names;
    for (const Tab& tab : tabs) {
        addTab(tab.label);
        names << tab.name;
    }
    document.followViewEntry(key, this, [this, names](const QJsonValue& name) {
        setCurrentIndex(std::max(0, static_cast<int>(names.indexOf(name.toString()))));
    });
    connect(this, &QTabBar::currentChanged, &document,
            [&document, key, names](int index) { document.setViewEntry(key, names.value(index)); });
}

EnlargeButton::EnlargeButton(Document& document, const QString& viewName)
{
    setObjectName("enlarge-" + viewName);
    setAutoRaise(true);
    document.followViewEntry("enlarged", this, [this, viewName](const QJsonValue& enlarged) {
        setIcon(nms::icon(enlarged == viewName ? Glyph::Shrink : Glyph::Enlarge));
        setToolTip(enlarged == viewName ? "Show all views again (Esc)" : "Enlarge this view");
        setAccessibleName(toolTip());
    });
    connect(this, &QToolButton::clicked, &document, [&document, viewName] {
        const bool isEnlarged = document.view().value("enlarged") == viewName;
        document.setViewEntry("enlarged",
                              isEnlarged ? QJsonValue::Undefined : QJsonValue(viewName));
    });
}

void bindToViewEntry(QAbstractButton& button, Document& document, const QString& key,
                     bool byDefault)
{
    document.followViewEntry(key, &button, [&button, byDefault](const QJsonValue& entry) {
        button.setChecked(entry.toBool(byDefault));
    });
    QObject::connect(&button, &QAbstractButton::toggled, &document,
                     [&document, key](bool isChecked) { document.setViewEntry(key, isChecked); });
}

} // namespace nms
