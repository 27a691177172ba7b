#pragma once

#include "solver/nms/result.h"

#include <QTableView>

namespace nms {

/// A table whose cells are runs. A click, Enter or Space opens one; those that can be opened are
/// the selectable ones.
class RunGrid : public QTableView {
    Q_OBJECT

public:
    RunGrid(const QString& name, QAbstractItemModel* runs);

signals:
    void runChosen(const QModelIndex& index);
    void resized();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void choose(const QModelIndex& index);
};

/// Margins that line a table's text up with the headings around it.
QLayout* inset(QTableView* table);

/// The colours of a run that is no true solution, for Qt::ForegroundRole and Qt::BackgroundRole;
/// nothing for other runs and roles.
QVariant shortfallLook(const Outcome& outcome, int role);

/// How the run ended and what it cost, as plain text.
QString outcomeSummary(const Outcome& outcome);

} // namespace nms
