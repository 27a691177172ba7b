#include "ui/workspaces/main_window.h"

#include "ui/controls/parts.h"
#include "ui/experiment/lab.h"
#include "ui/figures/export_menu.h"
#include "ui/setup/setup_panel.h"
#include "ui/workspaces/explore_workspace.h"
#include "ui/workspaces/help_menu.h"
#include "ui/workspaces/run_menu.h"
#include "ui/workspaces/top_bar.h"
#include "ui/workspaces/view_menu.h"
#include "ui/workspaces/workspace_names.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QMenuBar>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>

namespace nms {

MainWindow::MainWindow(Lab& lab)
    : m_lab(lab),
      m_topBar(new TopBar(lab.document())),
      m_fileMenu(m_topBar->menus().addMenu("&File")),
      m_editMenu(m_topBar->menus().addMenu("&Edit")),
      m_setup(new SetupPanel(lab)),
      m_explore(new ExploreWorkspace(lab)),
      m_workspaces(new QStackedWidget)
{
    setWindowTitle("NMS Lab");
    resize(QSize(1600, 940).boundedTo(screen()->availableSize()));
    m_workspaces->addWidget(m_explore);

    auto* columns = new QSplitter;
    columns->addWidget(m_setup);
    columns->addWidget(m_workspaces);
    columns->setStretchFactor(1, 1);
    columns->setChildrenCollapsible(false);
    setCentralWidget(new QWidget);
    auto* rows = new QVBoxLayout(centralWidget());
    rows->setContentsMargins({});
    rows->setSpacing(0);
    rows->addWidget(m_topBar);
    rows->addWidget(divider());
    rows->addWidget(columns, 1);
    makeMenus();

    Document& document = lab.document();
    document.followViewEntry("workspace", this, [this](const QJsonValue&) { showWorkspace(); });
    document.followViewEntry("editor", this, [this, columns](const QJsonValue&) {
        const int setupWidth = m_setup->sizeHint().width();
        columns->setSizes({setupWidth, width() - setupWidth - 1});
    });
    chainTabOrder(*this);
    centralWidget()->setFocus();
}

void MainWindow::makeMenus()
{
    QUndoGroup& history = m_lab.document().undoGroup();
    QAction* undo = history.createUndoAction(this, "&Undo");
    QAction* redo = history.createRedoAction(this, "&Redo");
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    m_editMenu->addActions({undo, redo});

    auto* exportMenu = new ExportMenu(m_lab, *this);
    auto* viewMenu = new ViewMenu(m_lab.document(), this);
    auto* runMenu = new RunMenu(m_lab, this);
    m_fileMenu->addMenu(exportMenu);
    m_topBar->menus().addMenu(viewMenu);
    m_topBar->menus().addMenu(runMenu);
    m_topBar->menus().addMenu(new HelpMenu(this));
    m_topBar->addButton("Pin run", runMenu->pinAction());
    m_topBar->addButton("Export", *exportMenu);
    // So that their shortcuts work while the top bar is hidden.
    addActions(m_topBar->menus().actions());
}

void MainWindow::showWorkspace()
{
    const QJsonValue name = m_lab.document().view().value("workspace");
    m_workspaces->setCurrentIndex(workspaceIndex(name));
    m_setup->setVisible(name != "benchmark");
}

// Keys that no control has taken.
void MainWindow::keyPressEvent(QKeyEvent* event)
{
    Playback& playback = m_lab.playback();
    switch (event->key()) {
    case Qt::Key_Space: playback.togglePlaying(); break;
    case Qt::Key_Left: playback.moveBy(-1); break;
    case Qt::Key_Right: playback.moveBy(1); break;
    case Qt::Key_Home: playback.select(0); break;
    case Qt::Key_End: playback.restore({}); break;
    case Qt::Key_Escape: m_lab.document().setViewEntry("enlarged", QJsonValue::Undefined); break;
    default: QMainWindow::keyPressEvent(event);
    }
}

} // namespace nms
