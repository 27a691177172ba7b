#pragma once

#include <QWidget>

namespace nms {

class Lab;
class MultiChoice;

/// Says what to search, on which problems and starts, and at what cost.
class SearchForm : public QWidget {
public:
    explicit SearchForm(Lab& lab);

private:
    void listOptions();
    void listProblems();
    void toggleOption(const QString& key, bool isTicked);
    void toggleProblem(const QString& name, bool isTicked);

    Lab& m_lab;
    MultiChoice* m_options;
    MultiChoice* m_problems;
};

} // namespace nms
