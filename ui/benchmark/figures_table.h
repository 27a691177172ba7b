#pragma once

#include <QTableWidget>

namespace nms {

/// A few rows of figures to read, each led by its name. It is as tall as its rows, up to eight.
class FiguresTable : public QTableWidget {
public:
    /// `meanings` are the headings' tooltips.
    FiguresTable(const QString& name, const QStringList& headings, const QStringList& meanings);

    void setRows(const QList<QStringList>& rows);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitColumns();
};

} // namespace nms
