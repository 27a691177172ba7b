#include "tests/support/test.h"

#include <QFile>
#include <QJsonArray>

#include <cmath>
#include <map>
#include <stdexcept>

namespace nms::test {
namespace {

using Registry = std::map<QString, std::function<std::unique_ptr<QObject>()>>;

Registry& registry()
{
    static Registry classes;
    return classes;
}

/// The same for "nms::LineSearchTest" and "line_search_test".
QString registryKey(const QString& name)
{
    return name.section("::", -1).remove('_').toLower();
}

} // namespace

bool registerTest(const QMetaObject& type, std::function<std::unique_ptr<QObject>()> create)
{
    return registry().emplace(registryKey(type.className()), std::move(create)).second;
}

int runTests(QStringList arguments)
{
    if (arguments.size() > 1 && !arguments[1].startsWith('-')) {
        const QString name = arguments.takeAt(1);
        const auto found = registry().find(registryKey(name));
        if (found == registry().end()) {
            qCritical() << "There is no test class" << name;
            return 1;
        }
        return QTest::qExec(found->second().get(), arguments);
    }
    int failures = 0;
    for (const auto& [name, create] : registry())
        failures += QTest::qExec(create().get(), arguments);
    return failures == 0 ? 0 : 1;
}

QString projectPath(const QString& relativePath)
{
    return NMS_SOURCE_DIR "/" + relativePath;
}

QByteArray readFile(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw std::runtime_error("Cannot read " + path.toStdString());
    return file.readAll();
}

QJsonDocument readData(const QString& fileName)
{
    return QJsonDocument::fromJson(readFile(projectPath("tests/data/" + fileName)));
}

std::vector<double> toVector(const QJsonValue& array)
{
    std::vector<double> values;
    for (const auto& value : array.toArray())
        values.push_back(value.toDouble());
    return values;
}

bool isClose(double actual, double expected, double tolerance)
{
    if (!std::isfinite(expected))
        return actual == expected;
    return std::abs(actual - expected) <= tolerance * std::max(1.0, std::abs(expected));
}

} // namespace nms::test
