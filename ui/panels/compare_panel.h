#pragma once

#include <QWidget>

class QTableView;

namespace nms {

class Lab;
class PinTable;

/// The pinned runs, with what can be done to them.
class ComparePanel : public QWidget {
public:
    explicit ComparePanel(Lab& lab);

    /// The panel's controls, for its owner to place beside its tab.
    QWidget* tools() const { return m_tools; }

private:
    QWidget* makeTools();
    void restoreSelected();
    void removeSelected();

    Lab& m_lab;
    PinTable* m_pins;
    QTableView* m_table;
    QWidget* m_tools;
};

} // namespace nms
