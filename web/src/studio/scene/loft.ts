import { CubicInterpolant } from "three";
import { ParametricGeometry } from "three/addons/geometries/ParametricGeometry.js";

/** An ellipse across the Y axis: its height, its radii along X and Z, and how far its middle lies toward +Z. */
export type Section = [y: number, radiusX: number, radiusZ: number, forward?: number];

/** A smooth body through sections that rise along Y. The texture's v runs evenly from section to section. */
export function loft(sections: Section[]) {
  const last = sections.length - 1;
  const spline = new CubicInterpolant(
    Float64Array.from(sections.keys()),
    Float64Array.from(sections.flatMap(([y, radiusX, radiusZ, forward = 0]) => [y, radiusX, radiusZ, forward])),
    4,
  );

  return new ParametricGeometry(
    (around, along, point) => {
      const [y = 0, radiusX = 0, radiusZ = 0, forward = 0] = spline.evaluate(along * last);
      // A ring that shrank to a point would have no normal.
      const [x, z] = [Math.max(radiusX, 1e-4), Math.max(radiusZ, 1e-4)];
      point.set(x * Math.sin(2 * Math.PI * around), y, forward + z * Math.cos(2 * Math.PI * around));
    },
    28,
    4 * last,
  );
}
