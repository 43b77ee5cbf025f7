#pragma once

#include "gui/shell/message_tabs.h"

#include <QBoxLayout>

// What the tabs of plots that come and go have in common.

namespace zonda::gui {

inline void offerTab(MessageTabs& tabs, QWidget* tab, bool offered) {
    if (!offered && tabs.currentWidget() == tab)
        tabs.showPlots();
    if (tabs.isTabVisible(tabs.indexOf(tab)) != offered)
        tabs.setTabVisible(tabs.indexOf(tab), offered);
}

template <class Widget>
Widget* named(Widget* widget, const char* name) {
    widget->setObjectName(name);
    return widget;
}

/// A column of controls, and then what they control.
inline void layOut(QWidget& tab, const QList<QWidget*>& controls, const QList<QWidget*>& views) {
    auto* column = new QVBoxLayout;
    for (QWidget* control : controls) {
        control->setFixedWidth(215);
        column->addWidget(control);
    }
    column->addStretch();
    auto* row = new QHBoxLayout(&tab);
    row->setContentsMargins(6, 4, 0, 0);
    row->addLayout(column);
    for (QWidget* view : views)
        row->addWidget(view, 1);
}

} // namespace zonda::gui
