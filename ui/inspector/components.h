#pragma once

#include "ui/inspector/step_copy.h"

#include <QAbstractTableModel>

#include <array>

namespace nms {

/// A step's vectors, component by component.
struct Components {
    enum Column { Name, X, F, Residual, D, ColumnCount };

    /// Numbers are sorted by their size, and what is undefined is the largest.
    struct Order {
        Column column = Name;
        bool isDescending = false;

        bool operator==(const Order&) const = default;
    };

    Components(const StepCopy& step, Order order);

    std::shared_ptr<const Problem> problem;
    std::array<std::vector<double>, ColumnCount>
        values;            ///< empty for Name, and for D if there is no d
    std::vector<int> rows; ///< the components, in order
    int worst = 0;         ///< the one with the largest residual
};

class ComponentsModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void show(std::shared_ptr<const Components> components);

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::shared_ptr<const Components> m_components;
};

} // namespace nms
