#pragma once

#include <QScrollArea>

namespace nms {

class Lab;

/// The left column: problem, start and options. While the view entry "editor" is true, the
/// problem's text takes the picker's place.
class SetupPanel : public QScrollArea {
public:
    explicit SetupPanel(Lab& lab);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* m_options;
    bool m_isEditing = false;
};

} // namespace nms
