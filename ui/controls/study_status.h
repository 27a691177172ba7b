#pragma once

#include <QWidget>

class QHBoxLayout;
class QLabel;
class QProgressBar;
class QPushButton;

namespace nms {

class StudyJob;

/// A line under a study's picture: a sentence, and while the study runs its progress and Cancel.
class StudyStatus : public QWidget {
public:
    /// `name` is what a screen reader calls the study: "sweep".
    StudyStatus(StudyJob& job, const QString& name);

    void setSummary(const QString& text);

    /// Puts an action after the sentence.
    void addButton(QPushButton* button);

protected:
    void changeEvent(QEvent* event) override;

private:
    void fitHeight();
    void showState();

    StudyJob& m_job;
    QHBoxLayout* m_row;
    QLabel* m_summary;
    QProgressBar* m_progress;
    QPushButton* m_button;
};

} // namespace nms
