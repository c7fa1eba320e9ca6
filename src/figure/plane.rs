//! Points, segments and rectangles, in TeX points with y growing downwards.
//!
//! Only arithmetic, square roots and `libm` are used, which give the same bits on every platform.

use std::ops::{Add, Mul, Sub};

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Point {
    /// The unit vector at `degrees` clockwise from east.
    pub fn heading(degrees: f64) -> Self {
        let (y, x) = libm::sincos(degrees.to_radians());
        point(x, y)
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn unit(self) -> Self {
        self * (1.0 / self.length().max(1e-9))
    }

    /// A quarter turn to the left, as seen on the page.
    pub fn left(self) -> Self {
        point(self.y, -self.x)
    }

    /// Turned by the angle of the unit vector `by`.
    pub fn turned(self, by: Self) -> Self {
        point(self.x * by.x - self.y * by.y, self.x * by.y + self.y * by.x)
    }

    pub fn towards(self, other: Self, fraction: f64) -> Self {
        self + (other - self) * fraction
    }

    /// The squared distance to the segment from `a` to `b`.
    pub fn squared_distance(self, a: Self, b: Self) -> f64 {
        let along = (self - a).dot(b - a) / (b - a).dot(b - a).max(1e-9);
        let offset = self - a.towards(b, along.clamp(0.0, 1.0));
        offset.dot(offset)
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        point(self.x * factor, self.y * factor)
    }
}

/// Whether two segments cross. A point on a line counts as left of it, so that a crossing at the
/// joint of two segments counts once.
pub fn segments_cross(a: Point, b: Point, c: Point, d: Point) -> bool {
    let side = |from: Point, to: Point, p: Point| (to - from).cross(p - from) > 1e-9;
    side(a, b, c) != side(a, b, d) && side(c, d, a) != side(c, d, b)
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    pub fn centred(centre: Point, half: Point) -> Self {
        Self { min: centre - half, max: centre + half }
    }

    /// The least rectangle that holds the points.
    pub fn around(points: impl IntoIterator<Item = Point>) -> Self {
        let nothing = Self { min: point(f64::MAX, f64::MAX), max: point(f64::MIN, f64::MIN) };
        points.into_iter().fold(nothing, |Self { min, max }, p| Self {
            min: point(min.x.min(p.x), min.y.min(p.y)),
            max: point(max.x.max(p.x), max.y.max(p.y)),
        })
    }

    pub fn centre(self) -> Point {
        self.min.towards(self.max, 0.5)
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn corners(self) -> [Point; 4] {
        [self.min, point(self.max.x, self.min.y), self.max, point(self.min.x, self.max.y)]
    }

    pub fn grown(self, margin: f64) -> Self {
        Self { min: self.min - point(margin, margin), max: self.max + point(margin, margin) }
    }

    pub fn moved(self, by: Point) -> Self {
        Self { min: self.min + by, max: self.max + by }
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.min.x <= other.max.x
            && other.min.x <= self.max.x
            && self.min.y <= other.max.y
            && other.min.y <= self.max.y
    }

    /// The distance between two rectangles; 0 if they overlap.
    pub fn gap(self, other: Self) -> f64 {
        let x = (self.min.x - other.max.x).max(other.min.x - self.max.x).max(0.0);
        let y = (self.min.y - other.max.y).max(other.min.y - self.max.y).max(0.0);
        point(x, y).length()
    }

    /// The distance to the segment from `a` to `b`; 0 if it enters the rectangle.
    pub fn gap_to_segment(self, a: Point, b: Point) -> f64 {
        if self.min == self.max {
            return self.min.squared_distance(a, b).sqrt();
        }
        let corners = self.corners();
        let sides = corners.map(|corner| (b - a).cross(corner - a) > 0.0);
        if self.overlaps(Self::around([a, b])) && sides.contains(&true) && sides.contains(&false) {
            return 0.0;
        }
        let from_corners = corners.iter().map(|corner| corner.squared_distance(a, b));
        let from_ends = self.gap(Self::around([a])).min(self.gap(Self::around([b])));
        from_corners.fold(f64::MAX, f64::min).sqrt().min(from_ends)
    }

    /// How far the rectangle reaches from its centre along the unit vector `direction`.
    pub fn reach(self, direction: Point) -> f64 {
        (self.size().x * direction.x.abs() + self.size().y * direction.y.abs()) / 2.0
    }
}
