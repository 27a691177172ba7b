#include "ui/tune/axis_labels.h"

#include "ui/experiment/study_text.h"

#include <cmath>

namespace nms {
namespace {

/// 0 for a power of ten, and more the less round the value is.
double roughness(double value)
{
    const QString digits = QString::number(value, 'e', 2).left(4);
    if (value == 0 || digits == "1.00")
        return 0;
    if (digits == "2.00" || digits == "5.00")
        return 0.5;
    return digits.endsWith("00") || digits.endsWith("50") ? 1 : 2;
}

/// Every `stride`th index, from `offset` on.
struct LabelPattern {
    int stride = 1;
    int offset = 0;
};

LabelPattern roundestPattern(const SweepAxis& axis, int leastStride)
{
    LabelPattern best;
    double leastCost = infinity;
    for (int stride = leastStride; stride < 2 * leastStride; ++stride) {
        for (int offset = 0; offset < std::min(stride, axis.size()); ++offset) {
            double sum = 0;
            int count = 0;
            for (int index = offset; index < axis.size(); index += stride, ++count)
                sum += roughness(axis.values[index]);
            if (const double cost = (sum + 2) / count; cost < leastCost) {
                leastCost = cost;
                best = {stride, offset};
            }
        }
    }
    return best;
}

/// A name that is too wide gets a line for each word.
QString stackedToFit(QString name, int width, const QFontMetrics& metrics)
{
    if (metrics.horizontalAdvance(name) <= width)
        return name;
    QStringList lines = name.replace("–", "– ").split(' ');
    for (QString& line : lines)
        line = metrics.elidedText(line, Qt::ElideRight, width);
    return lines.join('\n');
}

} // namespace

QMap<int, QString> axisLabels(const SweepAxis& axis, double length, Qt::Orientation orientation,
                              const QFontMetrics& metrics)
{
    QStringList texts;
    int room = metrics.height();
    for (const double value : axis.values) {
        texts << optionValueLabel(*axis.option, value);
        if (orientation == Qt::Horizontal)
            room = std::max(room, metrics.horizontalAdvance(texts.last()) + 6);
    }

    const double pitch = std::max(length, 1.0) / axis.size();
    const bool areNames = axis.option->kind == OptionKind::Choice;
    const LabelPattern pattern =
        areNames ? LabelPattern()
                 : roundestPattern(
                       axis, std::min(axis.size(), static_cast<int>(std::ceil(room / pitch))));
    QMap<int, QString> labels;
    for (int index = pattern.offset; index < axis.size(); index += pattern.stride) {
        const bool mustFit = areNames && orientation == Qt::Horizontal;
        labels.insert(index,
                      mustFit ? stackedToFit(texts[index], static_cast<int>(0.9 * pitch), metrics)
                              : texts[index]);
    }
    return labels;
}

} // namespace nms
