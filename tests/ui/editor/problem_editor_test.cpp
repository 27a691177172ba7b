#include "tests/support/test.h"
#include "ui/controls/math_view.h"
#include "ui/editor/code_edit.h"
#include "ui/editor/language_card.h"
#include "ui/editor/problem_editor.h"
#include "ui/experiment/lab.h"
#include "ui/theme/appearance.h"
#include "ui/theme/theme.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QTextBlock>

namespace nms {
namespace {

/// A shown editor on a problem of its own.
struct EditorRig {
    explicit EditorRig(const QString& text)
        : lab({.setup = {.problem = {.name = "mine", .text = text}}})
    {
        editor.resize(440, 600);
        window.show();
    }

    const QString& text() { return lab.document().setup().problem.text; }
    QString label(const char* name) const { return editor.findChild<QLabel*>(name)->text(); }
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const
    {
        QTest::keyClick(code, key, modifiers);
    }
    void type(const QString& keys) const { QTest::keyClicks(code, keys); }

    void paste(const QString& pasted) const
    {
        QApplication::clipboard()->setText(pasted);
        press(Qt::Key_V, Qt::ControlModifier);
    }

    void click(const QString& name) const
    {
        for (auto* button : editor.findChildren<QAbstractButton*>()) {
            if (button->objectName() == name || button->accessibleName() == name)
                QTest::mouseClick(button, Qt::LeftButton);
        }
    }

    /// "position text" for each mark, or for the underlined ones alone.
    QStringList marks(bool isUnderlined) const
    {
        QStringList found;
        for (const auto& [cursor, format] : code->extraSelections()) {
            if ((format.underlineStyle() == QTextCharFormat::WaveUnderline) == isUnderlined)
                found += QString("%1 %2").arg(cursor.selectionStart()).arg(cursor.selectedText());
        }
        return found;
    }

    bool hasSolution(double x)
    {
        const auto run = lab.runner().run();
        return !lab.runner().isOutOfDate() && run && run->result
               && test::isClose(run->result->outcome.x.front(), x, 1e-7);
    }

    Lab lab;
    QWidget window;
    ProblemEditor editor{lab, &window};
    CodeEdit* code = editor.findChild<CodeEdit*>();
};

} // namespace

class ProblemEditorTest : public QObject {
    Q_OBJECT

private slots:
    void solvesAsYouTypeAndShowsHowItRead()
    {
        EditorRig rig("");
        rig.type("x^2 + y = 11");
        rig.press(Qt::Key_Return, Qt::ShiftModifier);
        rig.type("y = 10*-19 + 192");
        QCOMPARE(rig.text(), "x^2 + y = 11\ny = 10*-19 + 192");
        QTRY_VERIFY(rig.hasSolution(3));
        QCOMPARE(rig.label("unknowns"), "Read with 2 unknowns: x, y");
        QVERIFY(rig.editor.findChild<QTextBrowser*>()->toPlainText().contains("10·(−19)"));
    }

    void underlinesAFaultAndKeepsTheLastRun()
    {
        EditorRig rig("# 𝑥\n𝑥^2 = 4");
        QTRY_VERIFY(rig.hasSolution(2));
        rig.press(Qt::Key_End, Qt::ControlModifier);
        rig.paste(" + sinn(x)");
        QTRY_COMPARE(rig.marks(true), QStringList{"16 sinn(x)"});
        QCOMPARE(rig.label("faultMessage"), "Unknown function 'sinn'. Did you mean 'sin'?");
        QCOMPARE(rig.label("unknowns"), "Last read with 1 unknown: x");
        QVERIFY(rig.lab.runner().isOutOfDate() && rig.lab.runner().run()->result);

        rig.click("faultPlace");
        QCOMPARE(rig.code->textCursor().position(), 16);
        rig.type("0#");
        QTRY_VERIFY(rig.hasSolution(2));
        QVERIFY(rig.marks(true).isEmpty() && rig.label("faultMessage").isEmpty());
    }

    void undoGoesToTheDocumentAndTakesBackABurst()
    {
        EditorRig rig("x = 1\ny = 2");
        rig.press(Qt::Key_End);
        rig.type("25");
        QCOMPARE(rig.lab.document().undoStack().count(), 1);
        rig.press(Qt::Key_End, Qt::ControlModifier);
        rig.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(rig.text(), "x = 1\ny = 2");
        QCOMPARE(rig.code->toPlainText(), rig.text());
        QCOMPARE(rig.code->textCursor().position(), 5);
        rig.press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(rig.code->toPlainText(), "x = 125\ny = 2");
    }

    void matchesBracketsAcrossLinesButNotInComments()
    {
        const EditorRig rig("(x[1] + # )\n1) = (2");
        QCOMPARE(rig.marks(false), (QStringList{"0 (", "13 )"}));
        rig.press(Qt::Key_Down);
        QVERIFY(rig.marks(false).isEmpty());
        rig.press(Qt::Key_Right);
        QCOMPARE(rig.marks(false), (QStringList{"13 )", "0 ("}));
        rig.press(Qt::Key_End);
        rig.press(Qt::Key_Left);
        QCOMPARE(rig.marks(false), QStringList{"17 ("});
    }

    void coloursFollowTheThemeWithoutEditing()
    {
        EditorRig rig("var\u00A0x\r\nx = 1");
        const auto keywordColour = [code = rig.code] {
            return code->document()
                ->firstBlock()
                .layout()
                ->formats()
                .value(0)
                .format.foreground()
                .color();
        };
        QTRY_COMPARE(keywordColour(), lightTheme().accent);
        const auto restore = qScopeGuard([] { applyColourScheme(ColourScheme::Light); });
        applyColourScheme(ColourScheme::Dark);
        QTRY_COMPARE(keywordColour(), darkTheme().accent);
        QCOMPARE(rig.lab.document().undoStack().count(), 0);
    }

    void whatIsTypedWinsOverSlidersAndDrags()
    {
        EditorRig rig("param a = 1 in 0..9\nparam β = 2\nx = a + β\nstart: 1\nstart: 2");
        rig.lab.document().edit("drag", [](Experiment& experiment) {
            experiment.setup.problem.parameters = {{"a", 5}, {"β", 7}};
            experiment.setup.start.custom = {4};
        });
        QTRY_VERIFY(rig.hasSolution(12));
        rig.press(Qt::Key_Down);
        rig.press(Qt::Key_End);
        rig.type("0");
        QTRY_VERIFY(rig.hasSolution(25));
        QCOMPARE(rig.lab.runner().run()->start(), std::vector{4.0});
        rig.press(Qt::Key_End, Qt::ControlModifier);
        rig.type("1");
        QTRY_COMPARE(rig.lab.runner().run()->start(), std::vector{21.0});
    }

    void aLongFormulaIsEditedWhole()
    {
        EditorRig rig("x = 0" + QString(" + 1").repeated(3000));
        rig.press(Qt::Key_End, Qt::ControlModifier);
        rig.type("0");
        QCOMPARE(rig.code->toPlainText(), rig.text());
        QTRY_VERIFY(rig.hasSolution(3009));
    }

    void tenMegabytesAreShownAPartAtATime()
    {
        EditorRig rig("x = 1\n");
        const QString comments = ("#" + QString(98, '-') + "\n").repeated(100'000);
        rig.press(Qt::Key_End, Qt::ControlModifier);
        rig.paste(comments);
        rig.type("y = ?");
        QVERIFY(rig.text() == "x = 1\n" + comments + "y = ?");
        QCOMPARE_LT(rig.code->document()->characterCount(), 100'000);

        rig.click("Previous part");
        QTRY_VERIFY_WITH_TIMEOUT(rig.label("faultMessage").startsWith("'?'"), 60'000);
        QVERIFY(rig.marks(true).isEmpty());
        QCOMPARE(rig.editor.findChild<QAbstractButton*>("faultPlace")->text(),
                 "Line 100002, column 5");
        rig.click("faultPlace");
        QVERIFY(rig.marks(true).value(0).endsWith(" ?"));
        rig.press(Qt::Key_Delete);
        QVERIFY(rig.text() == "x = 1\n" + comments + "y = ");
    }

    void catchesUpWhenItIsShownAgain()
    {
        EditorRig rig("x = 1");
        rig.lab.document().setViewEntry("editor", true);
        rig.click("done");
        QCOMPARE(rig.lab.document().view().value("editor"), false);
        rig.editor.hide();
        rig.lab.document().edit("choosing",
                                [](Experiment& experiment) { experiment.setup = showcaseSetup(); });
        rig.editor.show();
        QCOMPARE(rig.code->toPlainText(), showcaseSetup().problem.text);
        QVERIFY(rig.lab.document().setup().problem.isInCatalogue());
    }

    void theReferenceIsAProblemThatReads()
    {
        QCOMPARE(readModel(LanguageCard().toPlainText().toStdString()).problem->size(), 5);
    }
};

NMS_TEST(ProblemEditorTest)

} // namespace nms

#include "problem_editor_test.moc"
