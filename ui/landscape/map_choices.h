#pragma once

#include <QWidget>

class QComboBox;

namespace nms {

class Lab;

/// The row under the pane's heading: the slice, for n > 2, and what the basins are compared with.
/// It takes no room while there is nothing to choose.
class MapChoices : public QWidget {
public:
    explicit MapChoices(Lab& lab);

private:
    void follow();
    void followSlice(bool showsBasins);
    void followRivals();
    void chooseVariable(Qt::Orientation axis, int variable);

    Lab& m_lab;
    QComboBox* m_kind;
    QComboBox* m_across;
    QComboBox* m_up;
    QComboBox* m_rival;
};

} // namespace nms
