// The normals of the true surface at the corners of a mesh's faces.
#pragma once

#include "app/mesh/skin/skin.h"

typedef struct {
  bool curved;
  double at[MAX_SIDE_NODES][3];
} FaceNormals;

// From the mesh's curved edges if it has any, and else from the faces round each node that meet at less than
// `feature_angle` (degrees). Release with free().
FaceNormals *normals_estimate(const Skin *skin, double feature_angle);
