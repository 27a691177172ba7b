#include "ui/experiment/document.h"

#include <QDeadlineTimer>

namespace nms {

/// An undo step holds the experiment before and after. Texts are shared, so that is cheap.
class Document::Edit : public QUndoCommand {
public:
    Edit(Document& document, const QString& label, Experiment after, Merge merge)
        : QUndoCommand(label),
          m_document(document),
          m_before(document.m_experiment),
          m_after(std::move(after)),
          m_merge(merge)
    {
        if (document.m_isInGesture)
            m_gesture = document.m_gestureNumber;
    }

    void undo() override { m_document.assign(m_before); }
    void redo() override { m_document.assign(m_after); }
    int id() const override { return 1; }

    bool mergeWith(const QUndoCommand* command) override
    {
        const auto& next = *static_cast<const Edit*>(command);
        const bool continues =
            m_gesture || (next.m_merge == Merge::InBurst && !m_burst.hasExpired());
        if (next.text() != text() || next.m_gesture != m_gesture || !continues)
            return false;
        m_after = next.m_after;
        m_burst = next.m_burst;
        setObsolete(m_after == m_before);
        return true;
    }

private:
    Document& m_document;
    Experiment m_before;
    Experiment m_after;
    Merge m_merge;
    std::optional<int> m_gesture;
    QDeadlineTimer m_burst{std::chrono::seconds(1)};
};

Document::Document(Experiment experiment, QObject* parent)
    : QObject(parent), m_experiment(std::move(experiment))
{
    m_usersHistory.setUndoLimit(1000);
    m_usersHistory.setActive();
}

void Document::edit(const QString& label, const std::function<void(Experiment&)>& change,
                    Merge merge)
{
    Experiment after = m_experiment;
    change(after);
    if (after != m_experiment)
        undoStack().push(new Edit(*this, label, std::move(after), merge));
}

void Document::beginGesture()
{
    ++m_gestureNumber;
    m_isInGesture = true;
}

void Document::endGesture()
{
    m_isInGesture = false;
    emit gestureEnded();
}

void Document::setViewEntry(const QString& key, const QJsonValue& value)
{
    if (m_view.value(key) == value)
        return;
    m_view.insert(key, value);
    emit viewEntryChanged(key);
}

void Document::followViewEntry(const QString& key, const QObject* receiver,
                               const std::function<void(const QJsonValue&)>& apply) const
{
    connect(this, &Document::viewEntryChanged, receiver,
            [this, key, apply](const QString& changed) {
                if (changed == key)
                    apply(m_view.value(key));
            });
    apply(m_view.value(key));
}

void Document::restoreView(const QJsonObject& view)
{
    for (const QString& key : m_view.keys() + view.keys())
        setViewEntry(key, view.value(key));
}

void Document::lend(const Work& work)
{
    m_setAside = usersWork();
    m_loanHistory.clear();
    m_loanHistory.setActive();
    assign(work.experiment);
    restoreView(work.view);
    emit loanChanged();
}

void Document::takeBack()
{
    if (!m_setAside)
        return;
    m_usersHistory.setActive();
    assign(m_setAside->experiment);
    restoreView(m_setAside->view);
    m_setAside.reset();
    emit loanChanged();
}

void Document::assign(const Experiment& experiment)
{
    m_experiment = experiment;
    emit changed();
}

} // namespace nms
