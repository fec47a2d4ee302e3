// The building in three dimensions: a mesh for each storey, so that storeys can be parted or taken off.

const FIXED_COLOURS = { window: "#66788c", door: "#8a7a6a", shade: "#b4bac2" };

/** From a row of `data.polygons`: its corners in metres from `origin`, its normal and its triangles. */
function readPolygon([zone, kind, ...centimetres], origin) {
  const corners = d3.range(0, centimetres.length, 3).map((at) => new THREE.Vector3().fromArray(centimetres, at).sub(origin).divideScalar(100));
  const normal = new THREE.Vector3();
  corners.forEach((corner, at) => normal.add(corner.clone().cross(corners[(at + 1) % corners.length])));
  normal.normalize();
  const flatten = new THREE.Quaternion().setFromUnitVectors(normal, new THREE.Vector3(0, 0, 1));
  const outline = corners.map((corner) => new THREE.Vector2().copy(corner.clone().applyQuaternion(flatten)));
  if (kind === "window" || kind === "door") corners.forEach((corner) => corner.addScaledVector(normal, 0.04));
  return { zone, kind, corners, normal, triangles: THREE.ShapeUtils.triangulateShape(outline, []).flat() };
}

function geometryOf(points) {
  return new THREE.BufferGeometry().setFromPoints(points);
}

function outlineOf(polygons, color, more) {
  const ends = polygons.flatMap(({ corners }) => corners.flatMap((corner, at) => [corner, corners[(at + 1) % corners.length]]));
  return new THREE.LineSegments(geometryOf(ends), new THREE.LineBasicMaterial({ color, transparent: true, ...more }));
}

/** `owners` has the polygon of each vertex. */
function meshOf(polygons, more) {
  const geometry = geometryOf(polygons.flatMap(({ corners, triangles }) => triangles.map((at) => corners[at])));
  geometry.setAttribute("color", geometry.getAttribute("position").clone());
  const mesh = new THREE.Mesh(geometry, new THREE.MeshBasicMaterial({
    vertexColors: THREE.VertexColors, side: THREE.DoubleSide, polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1, ...more,
  }));
  mesh.owners = polygons.flatMap((polygon) => polygon.triangles.map(() => polygon));
  return mesh;
}

/** Polygons by storey, from the ground up. Zones whose lowest points are within a metre share one. */
function storeysOf(polygons) {
  const zones = d3.nest().key((polygon) => polygon.zone).entries(polygons).map(({ values }) => ({
    values, base: d3.min(values.filter(({ kind }) => kind !== "shade"), ({ corners }) => d3.min(corners, (corner) => corner.z)),
  }));
  const storeys = [];
  let base = -Infinity;
  for (const zone of zones.sort((a, b) => a.base - b.base)) {
    if (zone.base > base + 1) {
      storeys.push([]);
      base = zone.base;
    }
    storeys[storeys.length - 1].push(zone.values);
  }
  return storeys.map((storey) => storey.flat());
}

class ModelView {
  /** Throws where the browser has no WebGL. */
  constructor(stage, rows, describe, choose) {
    this.stage = stage;
    const canvas = document.createElement("canvas");
    const context = canvas.getContext("webgl", { antialias: true, preserveDrawingBuffer: true });
    if (!context) throw new Error("The 3D view needs WebGL, which this browser has turned off.");
    this.renderer = new THREE.WebGLRenderer({ canvas, context });
    this.renderer.setClearColor("#fff");
    this.camera = new THREE.OrthographicCamera();
    this.camera.up.set(0, 0, 1);
    Object.assign(this, { turn: -0.6, tilt: 0.5, zoom: 1, scene: new THREE.Scene() });

    const origin = new THREE.Vector3().fromArray(rows[0], 2);
    const polygons = rows.map((row) => readPolygon(row, origin));
    this.storeys = storeysOf(polygons.filter(({ zone }) => zone >= 0)).map((storey) => {
      const mesh = meshOf(storey);
      mesh.add(outlineOf(storey, "#1c2430", { opacity: polygons.length > 3000 ? 0.25 : 0.45 }));
      mesh.geometry.computeBoundingBox();
      return Object.assign(mesh, { polygons: storey, corners: storey.flatMap(({ corners }) => corners) });
    });
    this.surroundings = meshOf(polygons.filter(({ zone }) => zone < 0), { transparent: true, opacity: 0.35, depthWrite: false });
    this.scene.add(this.surroundings);
    for (const storey of this.storeys) this.scene.add(storey);
    const size = this.storeys.reduce((box, storey) => box.union(storey.geometry.boundingBox), new THREE.Box3()).getSize(new THREE.Vector3());
    this.fullGap = 0.6 * Math.sqrt(size.x * size.y);

    stage.append(canvas);
    this.compass = d3.select(stage).append("svg").attr("class", "compass").attr("viewBox", "-26 -26 52 52");
    this.compass.append("circle").attr("r", 12).attr("fill", "#fff").attr("stroke", "#ccd1d9");
    this.compass.append("path").attr("d", "M0,-10L4,6L0,3L-4,6Z").attr("fill", "#5d6878");
    this.compass.append("text").attr("text-anchor", "middle").attr("dy", 4).text("N");
    this.listen(d3.select(canvas).attr("tabindex", 0).attr("aria-label", "The building; arrow keys turn it"), describe, choose);
  }

  listen(canvas, describe, choose) {
    const orbit = (right, down) => {
      this.turn -= right / 120;
      this.tilt = Math.max(-0.3, Math.min(1.56, this.tilt + down / 120));
      hideTip();
      this.draw();
    };
    canvas.call(d3.drag().clickDistance(3).on("drag", () => orbit(d3.event.dx, d3.event.dy)));
    canvas.on("keydown", () => {
      const step = { ArrowLeft: [-15, 0], ArrowRight: [15, 0], ArrowUp: [0, -15], ArrowDown: [0, 15] }[d3.event.key];
      if (!step) return;
      d3.event.preventDefault();
      orbit(...step);
    });
    canvas.on("wheel", () => {
      if (!d3.event.ctrlKey) return;
      d3.event.preventDefault();
      this.zoom = Math.max(0.3, Math.min(20, this.zoom * (d3.event.deltaY < 0 ? 1.15 : 1 / 1.15)));
      this.draw();
    });
    canvas.on("click", () => choose(this.zoneAt(d3.event))).on("pointerleave", hideTip).on("pointermove", () => {
      const zone = d3.event.buttons ? -1 : this.zoneAt(d3.event);
      if (zone < 0) hideTip();
      else showTip(describe(zone));
    });
  }

  zoneAt({ offsetX, offsetY }) {
    const ray = new THREE.Raycaster();
    ray.setFromCamera({ x: (2 * offsetX) / this.stage.clientWidth - 1, y: 1 - (2 * offsetY) / this.stage.clientHeight }, this.camera);
    const [hit] = ray.intersectObjects(this.storeys.filter((storey) => storey.visible));
    return hit ? hit.object.owners[hit.face.a].zone : -1;
  }

  /** Faces that look up have the legend's colour, and others are a little darker. */
  paint(zoneColours) {
    const colours = zoneColours.map((colour) => new THREE.Color(d3.rgb(colour).hex()));
    const others = Object.fromEntries(Object.entries(FIXED_COLOURS).map(([kind, colour]) => [kind, new THREE.Color(colour)]));
    for (const mesh of [...this.storeys, this.surroundings]) {
      const attribute = mesh.geometry.getAttribute("color");
      mesh.owners.forEach(({ zone, kind, normal }, at) => {
        const { r, g, b } = others[kind] || colours[zone];
        const light = 0.8 + 0.2 * Math.abs(normal.z) + 0.11 * Math.abs(normal.y);
        attribute.setXYZ(at, r * light, g * light, b * light);
      });
      attribute.needsUpdate = true;
    }
    this.draw();
  }

  /** Outlines a zone through whatever hides it. */
  mark(zone) {
    if (this.marker) {
      this.marker.parent.remove(this.marker);
      this.marker.geometry.dispose();
    }
    const isWall = (polygon) => polygon.zone === zone && polygon.kind === "wall";
    const storey = this.storeys.find(({ polygons }) => polygons.some(isWall));
    this.marker = storey && outlineOf(storey.polygons.filter(isWall), "#000", { depthTest: false, linewidth: 2 });
    if (storey) storey.add(this.marker);
    this.draw();
  }

  /** Shows the lowest `count` storeys, parted by `spread` from 0 to 1. */
  arrange(count, spread) {
    this.storeys.forEach((storey, at) => {
      storey.visible = at < count;
      storey.position.z = at * spread * this.fullGap;
    });
    this.draw();
  }

  /** Many changes in one event cost one picture. */
  draw() {
    this.pending ||= Promise.resolve().then(() => {
      this.pending = null;
      this.fitCamera(this.stage.clientWidth, this.stage.clientHeight);
      this.renderer.render(this.scene, this.camera);
      this.compass.select("path").attr("transform", `rotate(${(this.turn * 180) / Math.PI})`);
      this.compass.select("text").attr("x", 20 * Math.sin(this.turn)).attr("y", -20 * Math.cos(this.turn));
    });
  }

  fitCamera(width, height) {
    const { camera, turn, tilt } = this;
    camera.position.set(Math.sin(turn) * Math.cos(tilt), -Math.cos(turn) * Math.cos(tilt), Math.sin(tilt));
    camera.lookAt(0, 0, 0);
    camera.updateMatrixWorld();
    const [seen, point] = [new THREE.Box3(), new THREE.Vector3()];
    for (const storey of this.storeys.filter(({ visible }) => visible)) {
      for (const corner of storey.corners) seen.expandByPoint(point.copy(corner).add(storey.position).applyMatrix4(camera.matrixWorldInverse));
    }
    const [centre, size] = [seen.getCenter(new THREE.Vector3()), seen.getSize(new THREE.Vector3())];
    const metresPerPixel = (1.08 * Math.max(size.x / width, size.y / height)) / this.zoom;
    const [across, up, depth] = [(metresPerPixel * width) / 2, (metresPerPixel * height) / 2, 4 * size.length()];
    // Picking starts at the camera, so it stands clear of the building.
    camera.translateZ(centre.z + depth);
    camera.updateMatrixWorld();
    Object.assign(camera, { left: centre.x - across, right: centre.x + across, bottom: centre.y - up, top: centre.y + up, near: 0, far: 2 * depth });
    camera.updateProjectionMatrix();
    this.renderer.setPixelRatio(devicePixelRatio);
    this.renderer.setSize(width, height, false);
  }
}
