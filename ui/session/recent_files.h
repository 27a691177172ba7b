#pragma once

#include <QMenu>

namespace nms {

/// The menu of files that were opened or saved lately, in any window.
class RecentFiles : public QMenu {
    Q_OBJECT

public:
    explicit RecentFiles(QWidget* parent);

    static void add(const QString& path);
    static void remove(const QString& path);

    /// Where a file dialog begins: beside the latest file, or else in the user's documents.
    static QString latestFolder();

signals:
    void chosen(const QString& path);

private:
    void fill();
};

} // namespace nms
