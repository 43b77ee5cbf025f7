#pragma once

#include "gui/jobs/latest_task.h"

namespace zonda::gui {

class Document;

/// Keeps the document's geometry in step with its case.
class GeometryJob : public LatestTask {
public:
    explicit GeometryJob(Document& document);

private:
    void refresh();

    Document& _document;
};

/// Meshes the document's case on request.
class MeshJob : public LatestTask {
public:
    explicit MeshJob(Document& document);

    void generate();

private:
    Document& _document;
};

} // namespace zonda::gui
