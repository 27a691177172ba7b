#include "app/text_table.h"

#include <algorithm>

namespace nms {

void TextTable::addRow(const QStringList& cells, Emphasis emphasis)
{
    m_rows.push_back({cells, emphasis});
}

void TextTable::addSection(const QString& title)
{
    m_rows.push_back({.sectionTitle = title});
}

void TextTable::print(int indent) const
{
    Row headings{.emphasis = Emphasis::Strong};
    std::vector<qsizetype> widths;
    for (const Column& column : m_columns) {
        qsizetype width = std::max<qsizetype>(column.heading.size(), column.leastWidth);
        for (const Row& row : m_rows)
            width = std::max(width, row.cells.value(headings.cells.size()).size());
        widths.push_back(width);
        headings.cells << column.heading;
    }

    if (!headings.cells.join("").isEmpty())
        printRow(headings, widths, indent);
    for (const Row& row : m_rows) {
        if (row.sectionTitle.isEmpty())
            printRow(row, widths, indent);
        else
            out() << '\n' << styled(row.sectionTitle, Emphasis::Strong) << '\n';
    }
}

void TextTable::printRow(const Row& row, const std::vector<qsizetype>& widths, int indent) const
{
    QString line(indent, ' ');
    for (int i = 0; i < std::ssize(m_columns); ++i) {
        const QString cell = row.cells.value(i);
        switch (m_columns[i].align) {
        case Align::Left: line += cell.leftJustified(widths[i]); break;
        case Align::Right: line += cell.rightJustified(widths[i]); break;
        case Align::Wrap:
            const int room = std::max(lineWidth() - static_cast<int>(line.size()), 30);
            line += wrapped(cell, room).join('\n' + QString(line.size(), ' '));
            break;
        }
        line += "  ";
    }
    while (line.endsWith(' '))
        line.chop(1);
    out() << styled(line, row.emphasis) << '\n';
}

} // namespace nms
