// A server fills its tags in as it sends a view. A converted template goes into the bundle, where nothing would.

/** Each looks only a short way for its end, so that a search stays linear. */
const serverTags: RegExp[] = [
  // Django, Jinja, Twig and Liquid: {% if admin %}, {# a remark #}
  /\{%[^]{0,500}?%\}|\{#[^]{0,500}?#\}/,
  // PHP: <?php if ($admin): ?>, <?= $name ?>
  /<\?(?:php\b|=|\s)/i,
  // JSP, ASP, ERB and EJS: <%= name %>
  /<%[^]{0,2000}?%>/,
  // Expression languages: ${user.name}, #{bean.name}. In ${{ price }} the braces are AngularJS's.
  /[$#]\{(?!require\()\s*[A-Za-z_!#'"][^{}]{0,200}\}/,
  // Tag libraries and Thymeleaf: <c:if>, <asp:Label>, th:text=
  /<(?:c|fmt|jsp|spring|sec|form|asp|g|h|f|s):[a-z]+|\s(?:th|sec):[a-z-]+\s*=|\srunat\s*=/i,
  // FreeMarker, Velocity and server-side includes: <#if>, #foreach(, <!--#include
  /<[#@][a-z]+|(?<![\w&])#(?:if|foreach|set|parse)\s?\(|<!--#[a-z]+\s/,
  // Razor and Blade: @Html.Raw, @if (, {!! $html !!}
  /(?<![\w.])@(?:(?:Html|Url|Model|ViewBag|Resources)\.[A-Z]|(?:if|foreach|include|can|lang|yield)\s?\()|(?<!\{)\{!!\s*\$/,
  // Handlebars and Smarty: {{#if admin}}, {{> row}}, {if $admin}, {$name}
  /\{\{\s*[#>^]\s*\w|(?<!\{)\{(?:(?:if|foreach) \$\w|\$\w+\})/,
];

const longestExcerpt = 40;

/** The first tag in the text, and how many lines come before it. */
export function findServerTag(html: string): { excerpt: string; linesBefore: number } | undefined {
  const [first] = serverTags.flatMap((pattern) => pattern.exec(html)?.index ?? []).sort((a, b) => a - b);
  if (first === undefined) return undefined;
  const start = first + Number(/\s/.test(html.charAt(first)));
  const [excerpt = ''] = html.slice(start, start + longestExcerpt).split(/\r?\n|(?<=[>}])(?!\})/);
  return { excerpt, linesBefore: html.slice(0, start).split('\n').length - 1 };
}
