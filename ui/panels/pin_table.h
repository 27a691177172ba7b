#pragma once

#include "ui/experiment/pinned_runs.h"

#include <QAbstractTableModel>

namespace nms {

class Lab;

/// The outcome and cost of each pinned run and, last, of the current one. A pin's check box shows
/// or hides it.
class PinTable : public QAbstractTableModel {
public:
    PinTable(Lab& lab, QObject* parent);

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    bool isPin(int row) const { return row >= 0 && row + 1 < std::ssize(m_runs); }

private:
    void reload();

    Lab& m_lab;
    std::vector<PinnedRun> m_runs;
};

} // namespace nms
