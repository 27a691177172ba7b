#include "ui/setup/problem_picker.h"

#include "solver/catalogue/catalogue.h"
#include "ui/controls/labels.h"
#include "ui/controls/parts.h"
#include "ui/experiment/text.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QScreen>
#include <QVBoxLayout>

namespace nms {
namespace {

constexpr int nameRole = Qt::UserRole;
constexpr int aboutRole = Qt::UserRole + 1;

/// Read off the text, since compiling the whole catalogue would hold up the popup.
QString headerOf(const CatalogueEntry& entry, const QString& key)
{
    const QRegularExpression line("^" + key + ": *(.*)$", QRegularExpression::MultilineOption);
    QStringList parts;
    for (const QRegularExpressionMatch& match : line.globalMatch(toQt(entry.text)))
        parts << match.captured(1);
    return parts.join(' ');
}

bool hasAllWords(const QString& text, const QStringList& words)
{
    return std::ranges::all_of(
        words, [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
}

void addGroupTitle(QListWidget& list, const QString& title)
{
    auto* item = new QListWidgetItem(title, &list);
    QFont bold = list.font();
    bold.setBold(true);
    item->setFont(bold);
    item->setFlags(Qt::NoItemFlags);
    item->setForeground(theme().muted);
    item->setTextAlignment(Qt::AlignLeft | Qt::AlignBottom);
    item->setSizeHint({0, list.fontMetrics().height() + (list.count() == 1 ? 4 : 14)});
}

} // namespace

ProblemPicker::ProblemPicker()
    : m_popup(new QFrame(this, Qt::Popup)),
      m_search(new QLineEdit),
      m_list(new QListWidget),
      m_about(noteLabel())
{
    setAccessibleName("Problem");
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    addItem({});

    m_search->setPlaceholderText("Search the catalogue");
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->installEventFilter(this);
    m_list->setAccessibleName("Catalogue");
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setFocusPolicy(Qt::NoFocus);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_list->setMouseTracking(true);
    m_about->setAlignment(Qt::AlignTop);

    m_popup->setFrameShape(QFrame::StyledPanel);
    m_popup->setAttribute(Qt::WA_NoMouseReplay);
    useCanvas(*m_popup);
    auto* layout = new QVBoxLayout(m_popup);
    layout->addWidget(m_search);
    layout->addWidget(m_list, 1);
    layout->addWidget(divider());
    layout->addWidget(m_about);

    connect(m_search, &QLineEdit::textEdited, this, &ProblemPicker::listMatches);
    connect(m_search, &QLineEdit::returnPressed, this, &ProblemPicker::pickCurrent);
    connect(m_list, &QListWidget::itemClicked, this, &ProblemPicker::pickCurrent);
    connect(m_list, &QListWidget::itemEntered, this, [this](QListWidgetItem* item) {
        if (item->flags() != Qt::NoItemFlags)
            m_list->setCurrentItem(item);
    });
    connect(m_list, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        m_about->setText(item ? item->data(aboutRole).toString() : "No problem matches.");
    });
}

void ProblemPicker::setCurrent(const QString& label, const QString& name)
{
    setItemText(0, label);
    setItemData(0, name);
}

void ProblemPicker::showPopup()
{
    m_search->clear();
    listMatches();
    const int line = fontMetrics().height();
    const QPoint corner = mapToGlobal(QPoint(0, height() + 2));
    const int room = screen()->availableGeometry().bottom() - corner.y() - 12;
    m_about->setFixedHeight(4 * line + 2);
    m_popup->setGeometry({corner, QSize(std::max(width(), 25 * line), std::min(38 * line, room))});
    m_popup->show();
    m_search->setFocus();
    m_list->scrollToItem(m_list->currentItem());
}

// Typing on the closed picker starts a search.
void ProblemPicker::keyPressEvent(QKeyEvent* event)
{
    if (event->text().isEmpty() || !event->text().front().isLetterOrNumber()) {
        QComboBox::keyPressEvent(event);
        return;
    }
    showPopup();
    QApplication::sendEvent(m_search, event);
}

bool ProblemPicker::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() != QEvent::KeyPress)
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    const bool movesInList = key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp
                             || key == Qt::Key_PageDown;
    if (movesInList)
        QApplication::sendEvent(m_list, event);
    return movesInList;
}

void ProblemPicker::listMatches()
{
    const QStringList words = m_search->text().split(' ', Qt::SkipEmptyParts);
    m_list->clear();
    std::string_view group;
    QListWidgetItem* best = nullptr;
    int bestRank = 0;
    for (const CatalogueEntry& entry : catalogue()) {
        const QString title = headerOf(entry, "title");
        const QString about = headerOf(entry, "about");
        const QString names = toQt(entry.name) + ' ' + title;
        // The suites' models show only in a search.
        if (words.isEmpty() ? !entry.isListed
                            : !hasAllWords(names + ' ' + toQt(entry.group) + ' ' + about, words))
            continue;
        if (std::exchange(group, entry.group) != entry.group)
            addGroupTitle(*m_list, toQt(group));
        auto* item = new QListWidgetItem(title, m_list);
        item->setData(nameRole, toQt(entry.name));
        item->setData(aboutRole, about);
        item->setSizeHint({0, fontMetrics().height() + 8});

        const bool isWanted =
            words.isEmpty() ? toQt(entry.name) == currentData() : hasAllWords(names, words);
        if (const int rank = isWanted ? 2 : 1; rank > bestRank) {
            best = item;
            bestRank = rank;
        }
    }
    m_list->setCurrentItem(best);
}

void ProblemPicker::pickCurrent()
{
    if (const QListWidgetItem* item = m_list->currentItem()) {
        m_popup->hide();
        emit picked(*findInCatalogue(item->data(nameRole).toString().toStdString()));
    }
}

} // namespace nms
