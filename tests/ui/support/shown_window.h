#pragma once

#include "tests/ui/support/driving.h"
#include "ui/workspaces/main_window.h"

#include <QAbstractButton>
#include <QTest>

namespace nms::test {

/// The whole window, with its first run done.
struct ShownWindow {
    explicit ShownWindow(const Experiment& experiment, QSize size = {1280, 720}) : lab(experiment)
    {
        showWidget(window, size);
        settle(lab, &window);
    }

    void click(const QString& button)
    {
        QTest::mouseClick(&visibleChild<QAbstractButton>(window, button), Qt::LeftButton);
        settle(lab, &window);
    }

    /// To whichever widget has the focus.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::keyClick(window.focusWidget(), key, modifiers);
        settle(lab, &window);
    }

    QString verdict() const { return shownText(visibleChild<QWidget>(window, "Verdict")); }

    Lab lab;
    MainWindow window{lab};
};

} // namespace nms::test
