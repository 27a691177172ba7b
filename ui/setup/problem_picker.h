#pragma once

#include <QComboBox>

class QLabel;
class QListWidget;

namespace nms {

struct CatalogueEntry;

/// Shows the current problem, and opens the catalogue: in groups, with a search field.
class ProblemPicker : public QComboBox {
    Q_OBJECT

public:
    ProblemPicker();

    /// `name` is the catalogue's, if the problem is from there.
    void setCurrent(const QString& label, const QString& name);

    void showPopup() override;

signals:
    void picked(const nms::CatalogueEntry& entry);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void listMatches();
    void pickCurrent();

    QFrame* m_popup;
    QLineEdit* m_search;
    QListWidget* m_list;
    QLabel* m_about;
};

} // namespace nms
