package org.respite.publish.internal.pdf;

/** @param size in points */
public record Style(float size, boolean bold) {
}
