#pragma once

#include <QWidget>

class QCheckBox;
class QComboBox;
class QPushButton;

namespace nms {

class BenchmarkRuns;
class Document;

/// Chooses a benchmark's problems, contenders and cost.
class BenchmarkForm : public QWidget {
public:
    BenchmarkForm(Document& document, BenchmarkRuns& runs);

private:
    QCheckBox* contenderBox(const QString& name, const QString& label, const QString& help);
    void showSuite();
    void chooseSuite();
    void askForFolder();

    Document& m_document;
    QComboBox* m_suite;
    QPushButton* m_reload;
};

} // namespace nms
