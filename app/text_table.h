#pragma once

#include "app/terminal.h"

#include <vector>

namespace nms {

/// Columns aligned for a terminal.
class TextTable {
public:
    enum class Align {
        Left,
        Right,
        Wrap, ///< for a last column of prose, which breaks to fit the line
    };

    struct Column {
        QString heading; ///< a table with none at all has no heading row
        Align align = Align::Left;
        int leastWidth = 0;
    };

    explicit TextTable(std::vector<Column> columns) : m_columns(std::move(columns)) {}

    /// Cells that are left out at the end are empty.
    void addRow(const QStringList& cells, Emphasis emphasis = Emphasis::None);

    /// A title, after a blank line, for the rows that follow.
    void addSection(const QString& title);

    void print(int indent = 0) const;

private:
    struct Row {
        QStringList cells;
        Emphasis emphasis = Emphasis::None;
        QString sectionTitle;
    };

    void printRow(const Row& row, const std::vector<qsizetype>& widths, int indent) const;

    std::vector<Column> m_columns;
    std::vector<Row> m_rows;
};

} // namespace nms
