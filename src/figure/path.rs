//! The line of an arc: Bézier curves to draw, and a polyline close to them to measure.

use super::plane::{Point, Rect, segments_cross};

/// A cubic Bézier curve: its start, two control points and its end.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Cubic(pub [Point; 4]);

impl Cubic {
    pub fn line(from: Point, to: Point) -> Self {
        Self([from, from, to, to])
    }

    pub fn is_line(&self) -> bool {
        self.0[0] == self.0[1] && self.0[2] == self.0[3]
    }

    /// The two halves at parameter `t`, by de Casteljau's construction.
    fn split(&self, t: f64) -> (Self, Self) {
        let [a, b, c, d] = self.0;
        if self.is_line() {
            return (Self::line(a, a.towards(d, t)), Self::line(a.towards(d, t), d));
        }
        let (ab, bc, cd) = (a.towards(b, t), b.towards(c, t), c.towards(d, t));
        let (abc, bcd) = (ab.towards(bc, t), bc.towards(cd, t));
        let middle = abc.towards(bcd, t);
        (Self([a, ab, abc, middle]), Self([middle, bcd, cd, d]))
    }

    /// How many chords stay within half a point of the curve.
    fn chords(&self) -> usize {
        let [a, b, c, d] = self.0;
        let bend = (a - b * 2.0 + c).length().max((b - c * 2.0 + d).length());
        if self.is_line() { 1 } else { (1.5 * bend).sqrt().ceil().max(2.0) as usize }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Path {
    curves: Vec<Cubic>,
    points: Vec<Point>,
    bounds: Rect,
}

impl Path {
    /// There is at least one curve, and each starts where the one before ends.
    pub fn new(curves: Vec<Cubic>) -> Self {
        let mut points = vec![curves[0].0[0]];
        for curve in &curves {
            let chords = curve.chords();
            points.extend((1..=chords).map(|i| curve.split(i as f64 / chords as f64).0.0[3]));
        }
        Self { bounds: Rect::around(points.iter().copied()), curves, points }
    }

    pub fn line(from: Point, to: Point) -> Self {
        Self::new(vec![Cubic::line(from, to)])
    }

    /// Straight runs through `corners`, each corner rounded by up to `radius`.
    pub fn rounded(corners: &[Point], radius: f64) -> Self {
        let mut curves = Vec::new();
        let mut at = corners[0];
        for turn in corners.windows(3) {
            let (back, on) = (turn[0] - turn[1], turn[2] - turn[1]);
            let radius = radius.min(back.length() / 2.0).min(on.length() / 2.0);
            let (enter, leave) = (turn[1] + back.unit() * radius, turn[1] + on.unit() * radius);
            curves.extend(((enter - at).length() > 0.01).then_some(Cubic::line(at, enter)));
            let control = |end: Point| end.towards(turn[1], 0.55);
            curves.push(Cubic([enter, control(enter), control(leave), leave]));
            at = leave;
        }
        curves.push(Cubic::line(at, corners[corners.len() - 1]));
        Self::new(curves)
    }

    pub fn curves(&self) -> &[Cubic] {
        &self.curves
    }

    pub fn bounds(&self) -> Rect {
        self.bounds
    }

    pub fn start(&self) -> Point {
        self.points[0]
    }

    pub fn end(&self) -> Point {
        self.points[self.points.len() - 1]
    }

    pub fn segments(&self) -> impl Iterator<Item = (Point, Point)> {
        self.points.windows(2).map(|pair| (pair[0], pair[1]))
    }

    pub fn length(&self) -> f64 {
        self.segments().map(|(a, b)| (b - a).length()).sum()
    }

    pub fn moved(&self, by: Point) -> Self {
        Self {
            curves: self.curves.iter().map(|curve| Cubic(curve.0.map(|p| p + by))).collect(),
            points: self.points.iter().map(|&p| p + by).collect(),
            bounds: self.bounds.moved(by),
        }
    }

    pub fn reversed(&self) -> Self {
        let flip = |&Cubic([a, b, c, d]): &Cubic| Cubic([d, c, b, a]);
        Self::new(self.curves.iter().rev().map(flip).collect())
    }

    /// The curves of the path from its start up to the length `distance`.
    pub fn up_to(&self, mut distance: f64) -> Vec<Cubic> {
        let (mut kept, mut segments) = (Vec::new(), self.segments());
        for curve in &self.curves {
            let chords = curve.chords();
            for (index, (a, b)) in segments.by_ref().take(chords).enumerate() {
                let length = (b - a).length();
                if distance < length {
                    kept.push(curve.split((index as f64 + distance / length) / chords as f64).0);
                    return kept;
                }
                distance -= length;
            }
            kept.push(*curve);
        }
        kept
    }

    /// The point at `distance` along the path, and the direction there.
    pub fn at(&self, mut distance: f64) -> (Point, Point) {
        let mut direction = Point::default();
        for (a, b) in self.segments() {
            let length = (b - a).length();
            direction = (b - a).unit();
            if distance <= length {
                return (a + direction * distance, direction);
            }
            distance -= length;
        }
        (self.end(), direction)
    }

    /// Points about `step` apart along the path, each with the length that it stands for.
    pub fn samples(&self, step: f64) -> impl Iterator<Item = (Point, f64)> {
        self.segments().flat_map(move |(a, b)| {
            let count = ((b - a).length() / step).ceil().max(1.0);
            let share = (b - a).length() / count;
            (0..count as usize).map(move |i| (a.towards(b, (i as f64 + 0.5) / count), share))
        })
    }

    /// The distance to a rectangle, or `far` if it is at least that.
    pub fn gap(&self, rect: Rect, far: f64) -> f64 {
        let near = rect.grown(far);
        if !self.bounds.overlaps(near) {
            return far;
        }
        let close = self.segments().filter(|&(a, b)| Rect::around([a, b]).overlaps(near));
        close.map(|(a, b)| rect.gap_to_segment(a, b)).fold(far, f64::min)
    }

    pub fn crossings(&self, other: &Self) -> usize {
        let close = self.segments().filter(|&(a, b)| Rect::around([a, b]).overlaps(other.bounds));
        close
            .map(|(a, b)| other.segments().filter(|&(c, d)| segments_cross(a, b, c, d)).count())
            .sum()
    }

    /// The length of this path that runs within `distance` of the other.
    pub fn length_beside(&self, other: &Self, distance: f64) -> f64 {
        let near = other.bounds.grown(distance);
        if !self.bounds.overlaps(near) {
            return 0.0;
        }
        let is_beside = |p: Point| {
            near.overlaps(Rect { min: p, max: p })
                && other.segments().any(|(a, b)| p.squared_distance(a, b) < distance * distance)
        };
        self.samples(4.0).filter(|&(p, _)| is_beside(p)).map(|(_, length)| length).sum()
    }
}
