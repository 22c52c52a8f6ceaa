export const isHtml = /^(?:text\/html|application\/xhtml\+xml)$/.test(document.contentType);

/** A browser wraps a picture, a text or a PDF in HTML of its own. XML is shown as it is, and one element spoils its tree view. */
export const isXml = !isHtml && document.contentType.endsWith('xml');
