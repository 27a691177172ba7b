#pragma once

#include <QJsonDocument>
#include <QObject>
#include <QTest>

#include <functional>
#include <memory>
#include <vector>

namespace nms::test {

/// Makes a test class known to runTests().
bool registerTest(const QMetaObject& type, std::function<std::unique_ptr<QObject>()> create);

/// Runs the class that the first argument names, or all of them. Other arguments go to Qt Test.
int runTests(QStringList arguments);

/// The absolute path of a file of the project, such as "docs/language.md".
QString projectPath(const QString& relativePath);

/// A whole file. Throws if it cannot be read.
QByteArray readFile(const QString& path);

/// A JSON file of tests/data.
QJsonDocument readData(const QString& fileName);

std::vector<double> toVector(const QJsonValue& array);

/// Whether two numbers differ by at most `tolerance`, relatively where `expected` exceeds 1.
bool isClose(double actual, double expected, double tolerance);

} // namespace nms::test

#define NMS_TEST(Class)                                                                            \
    const bool registered##Class = ::nms::test::registerTest(                                      \
        Class::staticMetaObject, [] { return std::make_unique<Class>(); });

#define NMS_COMPARE_CLOSE(actual, expected, tolerance)                                             \
    QVERIFY2(::nms::test::isClose(actual, expected, tolerance),                                    \
             qPrintable(QString("%1 is %2, not %3")                                                \
                            .arg(#actual)                                                          \
                            .arg(double{actual}, 0, 'g', 17)                                       \
                            .arg(static_cast<double>(expected), 0, 'g', 17)))
