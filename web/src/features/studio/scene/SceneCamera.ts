import { MathUtils, PerspectiveCamera, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { Camera } from "@/shared/motion/camera";
import { viewOf } from "../state/state";
import type { Studio } from "../store/createStudio";
import { boundsOf, directionOf, followedPoint } from "./framing";

const fieldOfViewDegrees = 30;

const keyStepRadians = Math.PI / 12;

/** The camera of the 3D view. It goes to the state's viewpoint, and orbiting by hand sets that to "free". */
export class SceneCamera {
  readonly camera = new PerspectiveCamera(fieldOfViewDegrees, 1, 0.05, 500);
  private readonly controls: OrbitControls;
  private readonly followed = new Vector3();
  private readonly unwatch: (() => void)[];
  /** Where the camera was sent, to tell a turn from a pan or zoom. */
  private readonly sentDirection = new Vector3();

  constructor(
    private readonly studio: Studio,
    canvas: HTMLCanvasElement,
    private readonly onChange: () => void,
  ) {
    this.controls = new OrbitControls(this.camera, canvas);
    Object.assign(this.controls, { minDistance: 0.3, maxDistance: 150, maxPolarAngle: 0.55 * Math.PI });
    this.controls.addEventListener("start", () => this.leaveSourceCamera());
    this.controls.addEventListener("change", () => this.onMoved());
    this.unwatch = [
      studio.watch(["viewpoint"], ({ viewpoint }) => viewpoint === "free" || this.fit()),
      studio.watch(["view"], ({ viewpoint }) => (viewpoint === "across" ? this.fit() : this.track())),
      studio.watch(["follow"], () => this.fit()),
      studio.watch(["shownFrame", "motion"], () => this.track()),
    ];
  }

  resize(aspect: number) {
    this.camera.aspect = aspect;
    this.camera.updateProjectionMatrix();
    this.track();
  }

  /** Goes to the viewpoint, at the distance that shows the subject whole. */
  fit() {
    const { motion, shownFrame, viewpoint, follow } = this.studio.getState();
    if (viewpoint === "camera") return this.track();

    const { centre, radius } = boundsOf(motion, shownFrame, follow);
    const halfAngle = Math.tan(MathUtils.degToRad(fieldOfViewDegrees / 2)) * Math.min(1, this.camera.aspect * 1.3);
    if (viewpoint === "free") this.camera.getWorldDirection(this.sentDirection).negate();
    else this.sentDirection.copy(directionOf(viewpoint, motion, shownFrame, viewOf(this.studio.getState())));
    this.camera.position.copy(centre).addScaledVector(this.sentDirection, radius / halfAngle);
    this.setFieldOfView(fieldOfViewDegrees);
    this.followed.copy(centre);
    this.controls.target.copy(centre);
    this.controls.update();
    this.onChange();
  }

  zoom(factor: number) {
    this.leaveSourceCamera();
    this.camera.position.lerp(this.controls.target, 1 - 1 / factor);
    this.controls.update();
  }

  orbit(right: number, down: number) {
    this.leaveSourceCamera();
    this.controls.rotateLeft(-right * keyStepRadians);
    this.controls.rotateUp(-down * keyStepRadians);
  }

  dispose() {
    this.unwatch.forEach((stop) => stop());
    this.controls.dispose();
  }

  /** Keeps up with the frame: as the source camera, or alongside the performer. */
  private track() {
    const { motion, shownFrame, viewpoint, follow } = this.studio.getState();
    if (viewpoint === "camera") {
      const view = viewOf(this.studio.getState());
      const sourceCamera = new Camera(view, shownFrame);
      const heightPixels = Math.max(view.height, view.width / this.camera.aspect);
      this.camera.position.copy(sourceCamera.position);
      this.camera.quaternion.copy(sourceCamera.orientation);
      this.setFieldOfView(MathUtils.radToDeg(2 * Math.atan(heightPixels / 2 / sourceCamera.focalPixels)));
    } else if (follow) {
      const travel = followedPoint(motion, shownFrame).sub(this.followed);
      for (const point of [this.followed, this.controls.target, this.camera.position]) point.add(travel);
    }
    this.onChange();
  }

  /** Orbits on from where the source camera stands, about the point on its axis that is as far off as the performer. */
  private leaveSourceCamera() {
    const { motion, shownFrame, viewpoint } = this.studio.getState();
    if (viewpoint !== "camera") return;
    const { position } = this.camera;
    this.followed.copy(followedPoint(motion, shownFrame));
    this.camera
      .getWorldDirection(this.controls.target)
      .multiplyScalar(position.distanceTo(this.followed))
      .add(position);
    this.studio.leaveViewpoint();
  }

  private onMoved() {
    const direction = this.camera.position.clone().sub(this.controls.target);
    if (direction.angleTo(this.sentDirection) > 0.01) this.studio.leaveViewpoint();
    this.onChange();
  }

  private setFieldOfView(degrees: number) {
    this.camera.fov = degrees;
    this.camera.updateProjectionMatrix();
  }
}
