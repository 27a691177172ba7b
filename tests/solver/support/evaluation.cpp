#include "tests/solver/support/evaluation.h"

#include <QStringList>
#include <QTest>

#include <cmath>

namespace nms::test {

std::vector<double> valuesAt(const Problem& problem, const std::vector<double>& x)
{
    if (std::ssize(x) != problem.size())
        throw std::invalid_argument("The point has the wrong size");
    std::vector<double> F(x.size());
    problem.evaluator()->values(x, F);
    return F;
}

std::vector<std::vector<double>> jacobianAt(const Problem& problem, const std::vector<double>& x)
{
    const SparsityPattern& pattern = problem.pattern();
    std::vector<double> F(x.size());
    std::vector<double> entries(pattern.column.size());
    const auto evaluator = problem.evaluator();
    evaluator->values(x, F);
    evaluator->jacobian(x, entries);

    std::vector rows(x.size(), std::vector<double>(x.size()));
    for (int row = 0; row < problem.size(); ++row) {
        for (int k = pattern.rowStart[row]; k < pattern.rowStart[row + 1]; ++k)
            rows[row][pattern.column[k]] = entries[k];
    }
    return rows;
}

double derivativeError(const Problem& problem, const std::vector<double>& x)
{
    constexpr double step = 1e-6;
    const auto jacobian = jacobianAt(problem, x);
    double worst = 0;
    for (int column = 0; column < problem.size(); ++column) {
        std::vector<double> moved = x;
        moved[column] = x[column] + step;
        const std::vector<double> above = valuesAt(problem, moved);
        moved[column] = x[column] - step;
        const std::vector<double> below = valuesAt(problem, moved);
        for (int row = 0; row < problem.size(); ++row) {
            const double estimate = (above[row] - below[row]) / (2 * step);
            const double scale = 1 + std::abs(estimate) + 1e-2 * std::abs(above[row]);
            const double error = std::abs(jacobian[row][column] - estimate) / scale;
            if (std::isnan(error))
                return infinity;
            worst = std::max(worst, error);
        }
    }
    return worst;
}

QString variableNames(const Problem& problem)
{
    QStringList names;
    for (int i = 0; i < problem.size(); ++i)
        names += QString::fromStdString(problem.variableName(i));
    return names.join(' ');
}

QString faultIn(std::string_view text)
{
    try {
        readModel(text);
        return "accepted";
    } catch (const ModelError& error) {
        const auto [line, column, length] = error.where();
        return QString("%1:%2+%3 ").arg(line).arg(column).arg(length) + error.what();
    }
}

void addFaultColumns()
{
    QTest::addColumn<QString>("text");
    QTest::addColumn<QString>("place");
    QTest::addColumn<QString>("advice");
}

void verifyFault()
{
    QFETCH(const QString, text);
    QFETCH(const QString, place);
    QFETCH(const QString, advice);
    const QString fault = faultIn(text.toStdString());
    QVERIFY2(fault.startsWith(place + ' ') && fault.contains(advice), qPrintable(fault));
}

} // namespace nms::test
