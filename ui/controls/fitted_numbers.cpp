#include "ui/controls/fitted_numbers.h"

#include "ui/experiment/text.h"

namespace nms {

void FittedNumbers::initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const
{
    QStyledItemDelegate::initStyleOption(option, index);
    const auto overflows = [option] {
        constexpr int margins = 7;
        return option->fontMetrics.horizontalAdvance(option->text) > option->rect.width() - margins;
    };
    if (option->rect.isEmpty() || !overflows())
        return;
    bool isNumber = false;
    const double number = QString(option->text).replace(u'−', '-').toDouble(&isNumber);
    for (int digits = 8; isNumber && digits > 0 && overflows(); --digits)
        option->text = nms::displayText(number, digits);
}

} // namespace nms
