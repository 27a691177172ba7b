#include "ui/setup/start_table.h"

#include "solver/text/numbers.h"
#include "ui/controls/number_field.h"
#include "ui/experiment/text.h"
#include "ui/theme/theme.h"

namespace nms {

void StartTable::setPoint(const std::shared_ptr<const Model>& model,
                          const std::vector<double>& point)
{
    if (model != m_model) {
        beginResetModel();
        m_model = model;
        m_point = point;
        endResetModel();
    } else if (point != m_point) {
        m_point = point;
        emit dataChanged(index(0, 1), index(rowCount({}) - 1, 1));
    }
}

int StartTable::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_point.size());
}

int StartTable::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : 2;
}

QVariant StartTable::data(const QModelIndex& index, int role) const
{
    const bool isName = index.column() == 0;
    switch (role) {
    case Qt::DisplayRole:
        return isName ? toQt(m_model->problem->variableName(index.row()))
                      : displayText(m_point[index.row()], 8);
    case Qt::EditRole:
        return toQt(exactText(m_point[index.row()])).replace('.', QLocale().decimalPoint());
    case Qt::ForegroundRole: return isName ? theme().muted : theme().ink;
    default: return {};
    }
}

Qt::ItemFlags StartTable::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.column() == 1);
}

// Editing a name edits its value.
QModelIndex StartTable::buddy(const QModelIndex& index) const
{
    return index.siblingAtColumn(1);
}

bool StartTable::setData(const QModelIndex& index, const QVariant& value, int /*role*/)
{
    try {
        emit componentEntered(index.row(),
                              readFiniteNumber(plainNumberText(value.toString(), QLocale())));
        return true;
    } catch (const InputError& error) {
        emit refused(error.what());
        return false;
    }
}

} // namespace nms
