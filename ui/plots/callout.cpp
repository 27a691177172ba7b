#include "ui/plots/callout.h"

#include "ui/plots/plot.h"
#include "ui/theme/theme.h"

namespace nms {

void drawCallout(QPainter& painter, const Plot& plot, const QPointF& anchor,
                 const QStringList& lines)
{
    constexpr double padding = 8;
    constexpr double distance = 14;
    QFont bold = plot.smallFont();
    bold.setBold(true);
    const QFontMetricsF metrics(plot.smallFont());
    const double lineHeight = metrics.height() + 2;

    double width = QFontMetricsF(bold).horizontalAdvance(lines.value(0));
    for (QString line : lines)
        width = std::max(width, metrics.horizontalAdvance(line.replace('\t', "    ")));
    QRectF box(
        anchor + QPointF(distance, distance),
        QSizeF(width + 2 * padding + 1, lineHeight * static_cast<double>(lines.size()) + padding));
    const QRectF room = plot.viewport().adjusted(2, 2, -2, -2);
    if (box.right() > room.right())
        box.moveLeft(std::max(room.left(), anchor.x() - distance - box.width()));
    if (box.bottom() > room.bottom())
        box.moveTop(std::max(room.top(), anchor.y() - distance - box.height()));

    painter.setPen(theme().line);
    painter.setBrush(theme().canvas);
    painter.drawRoundedRect(box.toRect(), 5, 5);

    QRectF row(box.left() + padding, box.top() + padding / 2, width + 1, lineHeight);
    for (qsizetype i = 0; i < lines.size(); ++i, row.translate(0, lineHeight)) {
        const QStringList cells = lines[i].split('\t');
        painter.setFont(i == 0 ? bold : plot.smallFont());
        painter.setPen(cells.size() > 1 ? theme().muted : theme().ink);
        painter.drawText(row, Qt::AlignVCenter, cells[0]);
        painter.setPen(theme().ink);
        painter.drawText(row, Qt::AlignVCenter | Qt::AlignRight, cells.value(1));
    }
}

} // namespace nms
