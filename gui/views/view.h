#pragma once

#include "gui/views/picture.h"

#include <QObject>

namespace zonda::gui {

/// One way of looking at the document. It offers a picture, and says when it has a new one.
class View : public QObject {
    Q_OBJECT

public:
    virtual Picture picture() const = 0;

    /// A view does slow work only while it is shown.
    void setShown(bool shown) {
        _shown = shown;
        refresh();
    }

    /// Whether the outer faces let one see those inside.
    void setSeeThrough(bool seeThrough) {
        _seeThrough = seeThrough;
        refresh();
    }

signals:
    void changed();

protected:
    virtual void refresh() = 0;
    bool shown() const { return _shown; }
    bool seeThrough() const { return _seeThrough; }

private:
    bool _shown = false;
    bool _seeThrough = true;
};

} // namespace zonda::gui
