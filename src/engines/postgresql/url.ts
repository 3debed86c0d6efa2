import { parseWithoutHost } from '../../sql/urls/common.ts';
import type { UrlSyntax } from '../../sql/urls/jdbc-url.ts';

/** `jdbc:postgresql:app` means the local server. */
export const urlSyntaxes: UrlSyntax[] = [{ prefix: /^postgresql:(?!(?:[\w.:-]*:)?\/\/)/i, parse: parseWithoutHost }];
