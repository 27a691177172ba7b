#pragma once

#include <QComboBox>

namespace nms {

/// A box whose list stays open while its items are ticked. Closed, it shows the ticked ones.
class MultiChoice : public QComboBox {
    Q_OBJECT

public:
    struct Item {
        QString name;
        QString label;
        QString shortLabel; ///< for the closed box
        bool isTicked = false;
        bool isLocked = false;

        bool operator==(const Item&) const = default;
    };

    explicit MultiChoice(const QString& name);

    void setItems(const QList<Item>& items);
    QString summary() const;

signals:
    /// By the user's hand.
    void itemToggled(const QString& name, bool isTicked);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void toggle(const QModelIndex& index);

    QList<Item> m_items;
    bool m_isPressedInList = false;
};

} // namespace nms
