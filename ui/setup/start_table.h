#pragma once

#include "solver/formula/model.h"

#include <QAbstractTableModel>

namespace nms {

/// The components of a start with too many for fields: a name and an editable value to a row.
class StartTable : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void setPoint(const std::shared_ptr<const Model>& model, const std::vector<double>& point);

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QModelIndex buddy(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void componentEntered(int index, double value);
    void refused(const QString& message);

private:
    std::shared_ptr<const Model> m_model;
    std::vector<double> m_point;
};

} // namespace nms
