#include "tests/support/test.h"
#include "ui/theme/appearance.h"

#include <QApplication>
#include <QTemporaryDir>

int main(int argc, char** argv)
{
    // The tests need no display, and leave the user's settings and recovery files alone.
    const QTemporaryDir home;
    for (const char* variable :
         {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", "offscreen");

    const QApplication application(argc, argv);
    nms::installAppearance(nms::ColourScheme::Light);
    return nms::test::runTests(QApplication::arguments());
}
