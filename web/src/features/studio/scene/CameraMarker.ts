import { BufferGeometry, Group, LineBasicMaterial, LineSegments, Vector3 } from "three";
import { palette } from "@/shared/canvas/palette";
import { Camera } from "@/shared/motion/camera";
import type { View } from "@/shared/motion/motion";
import type { StudioState } from "../state/state";

const depthMetres = 0.35;

/** Every camera of the take. */
export class CameraMarkers extends Group {
  private readonly markers: CameraMarker[];

  constructor(views: readonly View[]) {
    super();
    this.markers = views.map((view) => new CameraMarker(view));
    this.add(...this.markers);
  }

  show({ shownFrame, view, viewpoint }: StudioState, performer: Vector3, eye: Vector3) {
    this.markers.forEach((marker, place) => {
      marker.show(shownFrame, performer, place === view);
      // From at or behind a camera, its marker would loom over the performer.
      const isNear = marker.position.distanceTo(eye) < Math.max(1.5, 0.6 * performer.distanceTo(eye));
      marker.visible = !(viewpoint === "camera" && place === view) && !isNear;
    });
  }
}

/**
 * A camera that filmed the take: the pyramid of what it sees, a peak on its top edge, and a line to the floor.
 * If its view is on show, its line of sight runs on to the performer's depth,
 * where a faint frame bounds what is in the picture.
 */
class CameraMarker extends Group {
  private readonly pyramid: LineSegments;
  private readonly stand: LineSegments;
  private readonly sight: LineSegments;

  constructor(private readonly view: View) {
    super();
    const material = new LineBasicMaterial({ color: palette.accent });
    const corner = (index: number) => new Vector3(index % 4 < 2 ? -0.5 : 0.5, (index + 1) % 4 < 2 ? -0.5 : 0.5, -1);
    const edges = [0, 1, 2, 3].flatMap((index) => [new Vector3(), corner(index), corner(index), corner(index + 1)]);
    const peak = [-0.25, 0.25].flatMap((x) => [new Vector3(x, 0.5, -1), new Vector3(0, 0.68, -1)]);
    this.pyramid = new LineSegments(new BufferGeometry().setFromPoints([...edges, ...peak]), material);
    this.stand = new LineSegments(
      new BufferGeometry().setFromPoints([new Vector3(), new Vector3(0, -1, 0)]),
      new LineBasicMaterial({ color: palette.accent, transparent: true, opacity: 0.3 }),
    );
    const frame = [0, 1, 2, 3].flatMap((index) => [corner(index), corner(index + 1)]);
    this.sight = new LineSegments(
      new BufferGeometry().setFromPoints([new Vector3(), new Vector3(0, 0, -1), ...frame]),
      this.stand.material,
    );
    this.add(this.pyramid, this.stand, this.sight);
  }

  show(frame: number, performer: Vector3, onShow: boolean) {
    this.sight.visible = onShow;
    const camera = new Camera(this.view, frame);
    this.position.copy(camera.position);
    this.stand.scale.y = this.position.y;
    this.pyramid.quaternion.copy(camera.orientation);
    this.pyramid.scale
      .set(this.view.width / camera.focalPixels, this.view.height / camera.focalPixels, 1)
      .multiplyScalar(depthMetres);

    const depth = -performer.clone().sub(this.position).applyQuaternion(camera.orientation.invert()).z;
    this.sight.quaternion.copy(this.pyramid.quaternion);
    this.sight.scale.copy(this.pyramid.scale).multiplyScalar(Math.max(1, depth / depthMetres));
  }
}
