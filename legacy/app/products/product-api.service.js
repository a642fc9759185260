productApi.$inject = ['$http'];
export function productApi($http) {
  const urlOf = (id) => `/api/products/${encodeURIComponent(id)}`;
  const body = (response) => response.data;

  return {
    list: () => $http.get('/api/products').then(body),
    get: (id) => $http.get(urlOf(id)).then(body),
    setStock: (id, stock) => $http.put(`${urlOf(id)}/stock`, { stock }).then(body),
  };
}
