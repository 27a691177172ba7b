#pragma once

#include "ui/experiment/experiment.h"

#include <QJsonObject>
#include <QObject>
#include <QUndoStack>

#include <functional>

namespace nms {

/// Owns the experiment and its undo history. Views change the experiment only through edit().
class Document : public QObject {
    Q_OBJECT

public:
    /// Whether an edit may join the one before it, if that has the same label, in one undo step.
    enum class Merge {
        InGesture, ///< between beginGesture() and endGesture(): a drag
        InBurst,   ///< also when it follows within a second: typing, a held key
    };

    explicit Document(Experiment experiment, QObject* parent = nullptr);

    const Experiment& experiment() const { return m_experiment; }
    const Setup& setup() const { return m_experiment.setup; }
    QUndoStack& undoStack() { return m_undoStack; }

    /// One undoable change. The label completes "Undo …".
    void edit(const QString& label, const std::function<void(Experiment&)>& change,
              Merge merge = Merge::InGesture);

    void beginGesture();
    void endGesture();
    bool isInGesture() const { return m_isInGesture; }

    /// How the experiment is looked at. Each view keeps its own entry, which is saved with the
    /// experiment but is not part of undo. Files can hold anything, so views check what they read.
    const QJsonObject& view() const { return m_view; }
    void setViewEntry(const QString& key, const QJsonValue& value);

    /// Calls `apply` with the entry now, and whenever it changes while `receiver` lives.
    void followViewEntry(const QString& key, const QObject* receiver,
                         const std::function<void(const QJsonValue&)>& apply) const;

    /// Replaces every view's entry, as opening a file does.
    void restoreView(const QJsonObject& view);

signals:
    void changed();
    void gestureEnded();
    void viewEntryChanged(const QString& key);

private:
    class Edit;

    void assign(const Experiment& experiment);

    Experiment m_experiment;
    QJsonObject m_view;
    QUndoStack m_undoStack;
    int m_gestureNumber = 0;
    bool m_isInGesture = false;
};

} // namespace nms
